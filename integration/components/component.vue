<script setup lang="ts">
const half = 7 / 2;
</script>

<template>{{ half / 2 }}</template>
