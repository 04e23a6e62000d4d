<script lang="ts">
  const half = 7 / 2;
</script>

<p>{half / 2}</p>
