<script setup lang="ts">
import { computed, onMounted, onUnmounted, reactive, ref, watch } from "vue";
import Editor from "./Editor.vue";
import { RUBY, TYPESCRIPT } from "./languages";
import type { Outcome } from "./outcome";
import { RUBY_MEGABYTES, runRuby, runTypeScript } from "./running";
import { verdictOn } from "./verdict";

interface Side {
  /** Its key in a link to the playground. */
  id: "rb" | "ts";
  language: string;
  source: string;
  printed: string;
  isRunning: boolean;
  outcome?: Outcome;
}

const sideOf = (id: Side["id"], language: string, source: string): Side =>
  reactive({ id, language, source, printed: "", isRunning: false });

const ruby = sideOf(
  "rb",
  "Ruby",
  "words = %w[ox bee ant yak]\nwords.group_by { |word| word.length }",
);
const ours = sideOf(
  "ts",
  "TypeScript",
  'const words = from(["ox", "bee", "ant", "yak"]);\nwords.groupBy((word) => word.length);',
);
const sides = [ruby, ours];

/** How much of Ruby has been downloaded, once it has been asked for. */
const progress = ref<number>();
const isRunning = computed(() => sides.some((side) => side.isRunning));
/** Two outcomes have a verdict only if they come from one run. */
const areOfOneRun = ref(false);
const verdict = computed(() =>
  areOfOneRun.value && ruby.outcome && ours.outcome
    ? verdictOn(ruby.outcome, ours.outcome)
    : undefined,
);

/** The TypeScript runs second, since its worker compares the two answers. */
async function run(chosen: Side[]): Promise<void> {
  // The buttons stay enabled during a run, because a disabled one loses the keyboard's focus.
  if (isRunning.value) return;
  areOfOneRun.value = chosen.length > 1;
  for (const side of chosen)
    Object.assign(side, { printed: "", outcome: undefined, isRunning: true });
  let wire: string | undefined;
  for (const side of chosen) {
    const { source } = side;
    const print = (text: string): void => void (side.printed = text);
    const outcome = await (side === ruby
      ? runRuby(source, print, (fraction) => (progress.value = fraction))
      : runTypeScript(source, print, wire));
    wire = outcome.wire;
    side.isRunning = false;
    if (side.source === source) side.outcome = outcome;
  }
}

function answerOf({ outcome, isRunning }: Side): string {
  return outcome?.text ?? (isRunning ? "Running…" : "Not run yet.");
}

/** A link fills the editors, but never runs its code. */
function readLink(): void {
  const given = new URLSearchParams(location.hash.slice(1));
  for (const side of sides) side.source = given.get(side.id) ?? side.source;
}

/** The address holds the code, so that a reload, Back and a shared link keep it. */
function writeLink(): void {
  const link = new URLSearchParams(sides.map(({ id, source }) => [id, source]));
  try {
    history.replaceState(history.state, "", `#${link}`);
  } catch {
    // Browsers limit how often the address may change. It is written again when an editor is left.
  }
}

watch(() => sides.map(({ source }) => source), writeLink);

// An answer belongs to the code that gave it.
for (const side of sides)
  watch(
    () => side.source,
    () => (side.outcome = undefined),
  );

if (!import.meta.env.SSR) readLink();
onMounted(() => addEventListener("hashchange", readLink));
onUnmounted(() => removeEventListener("hashchange", readLink));
</script>

<template>
  <div class="playground" @keydown.ctrl.enter="run(sides)" @keydown.meta.enter="run(sides)">
    <div class="sides" @focusout="writeLink">
      <Editor
        v-for="side in sides"
        :key="side.id"
        v-model="side.source"
        :label="side.language"
        :language="side === ruby ? RUBY : TYPESCRIPT"
      />
    </div>

    <div class="controls">
      <button class="main" :aria-disabled="isRunning" @click="run(sides)">Run both</button>
      <button :aria-disabled="isRunning" @click="run([ours])">Run only TypeScript</button>
      <progress
        v-if="ruby.isRunning && progress !== undefined && progress < 1"
        :value="progress"
        aria-label="Downloading Ruby"
      />
      <small v-else-if="progress === undefined"
        >The first run of Ruby downloads {{ RUBY_MEGABYTES }} MB.</small
      >
      <small v-else>Ctrl+Enter runs both.</small>
    </div>

    <p role="status" class="verdict" :class="verdict?.kind">{{ verdict?.text }}</p>
    <pre v-if="verdict?.details" class="details" tabindex="0">{{ verdict.details.join("\n") }}</pre>

    <div class="sides">
      <section v-for="side in sides" :key="side.id" :aria-label="`${side.language}'s result`">
        <b>{{ side.language }} gives</b>
        <pre class="answer" :class="side.outcome?.kind ?? 'pending'" tabindex="0">{{
          answerOf(side)
        }}</pre>
        <template v-if="side.printed">
          <b>{{ side.language }} prints</b>
          <pre class="printed" tabindex="0">{{ side.printed }}</pre>
        </template>
      </section>
    </div>
  </div>
</template>

<style scoped>
.sides {
  gap: 16px;
}

b {
  display: block;
  margin-bottom: 4px;
  font-weight: 600;
}

pre {
  display: block;
  width: 100%;
  margin: 0 0 8px;
  padding: 12px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  font: 14px / 1.6 var(--vp-font-family-mono);
  max-height: 320px;
  overflow: auto;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

:is(pre, button):focus-visible {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 1px;
}

.controls {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 12px;
  margin-top: 8px;
}

button {
  padding: 6px 16px;
  border-radius: 8px;
  background: var(--vp-button-alt-bg);
  font-size: 14px;
  font-weight: 600;
}

button.main {
  background: var(--vp-c-brand-3);
  color: white;
}

button[aria-disabled="true"] {
  opacity: 0.5;
  cursor: wait;
}

small,
.pending {
  color: var(--vp-c-text-2);
}

.error,
.failure {
  color: var(--vp-c-danger-1);
}

.verdict:is(.equal, .different, .unknown) {
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--vp-c-warning-soft);
  font-weight: 600;
}

.verdict.equal {
  background: var(--vp-c-green-soft);
}

.verdict.different {
  background: var(--vp-c-danger-soft);
}
</style>
