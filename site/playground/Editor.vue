<script setup lang="ts">
import { forEachDiagnostic } from "@codemirror/lint";
import { Prec, StateEffect } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { minimalSetup } from "codemirror";
import { onMounted, onUnmounted, ref, watch } from "vue";
import type { Language } from "./languages";

const { label, language } = defineProps<{ label: string; language: Language }>();
const source = defineModel<string>({ required: true });

const parent = ref<HTMLElement>();
/** The underlined errors in words, for whoever has no mouse to point at them. */
const errors = ref<string[]>([]);
let view: EditorView | undefined;

const listener = EditorView.updateListener.of(({ state, docChanged }) => {
  if (docChanged) source.value = state.doc.toString();
  const found: string[] = [];
  forEachDiagnostic(state, ({ message }, from) =>
    found.push(`Line ${state.doc.lineAt(from).number}: ${message}`),
  );
  errors.value = found;
});

/** The page runs the code on these keys, so they must not add a line as well. */
const runKeys = Prec.highest(
  keymap.of(["Ctrl-Enter", "Meta-Enter"].map((key) => ({ key, run: () => true }))),
);

onMounted(() => {
  view = new EditorView({
    parent: parent.value,
    doc: source.value,
    extensions: [
      minimalSetup,
      language.always,
      listener,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      runKeys,
    ],
  });
  const equip = (): void =>
    view?.dispatch({ effects: StateEffect.appendConfig.of(language.onceUsed) });
  view.contentDOM.addEventListener("focus", equip, { once: true });
});
onUnmounted(() => view?.destroy());

watch(source, (insert) => {
  if (view && insert !== view.state.doc.toString())
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
});
</script>

<template>
  <div class="editor">
    <b aria-hidden="true" @click="view?.focus()">{{ label }}</b>
    <div ref="parent" />
    <div class="errors" aria-live="polite">
      <p v-for="error in errors" :key="error">{{ error }}</p>
    </div>
  </div>
</template>

<style scoped>
.editor {
  --keyword: #a0111f;
  --string: #032563;
  --constant: #023b95;
  min-width: 0;
}

.dark .editor {
  --keyword: #ff7b72;
  --string: #a5d6ff;
  --constant: #79c0ff;
}

b {
  display: block;
  margin-bottom: 4px;
  font-weight: 600;
}

.errors {
  max-height: 160px;
  overflow: auto;
}

.errors p {
  margin: 4px 0;
  color: var(--vp-c-danger-1);
  font-size: 14px;
  line-height: 1.5;
  overflow-wrap: anywhere;
}

.editor :deep(.cm-editor) {
  max-height: 60vh;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-code-block-bg);
}

.editor :deep(.cm-focused) {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 1px;
}

.editor :deep(.cm-content) {
  min-height: 220px;
  padding: 12px 6px;
  font: 14px / 1.6 var(--vp-font-family-mono);
}

.editor :deep(.cm-cursor) {
  border-color: var(--vp-c-text-1);
}

.editor :deep(.cm-selectionBackground) {
  background: rgb(100 140 255 / 30%) !important;
}

.editor :deep(.cm-tooltip),
.editor :deep(.cm-panels) {
  border: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-elv);
  color: var(--vp-c-text-1);
  font-size: 14px;
}

.editor :deep(.cm-tooltip li) {
  margin: 0;
}

.editor :deep(.keyword) {
  color: var(--keyword);
}

.editor :deep(.string) {
  color: var(--string);
}

.editor :deep(.constant) {
  color: var(--constant);
}

.editor :deep(.comment) {
  color: var(--vp-c-text-2);
}
</style>
