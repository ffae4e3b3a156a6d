<template>
  <div class="view"><h1>Job</h1></div>
</template>
