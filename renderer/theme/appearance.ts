/** The user's language and theme. */
import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, watchEffect } from 'vue'
import { usePreference } from '../api/preference.ts'
import { language as spoken, LANGUAGES, LANGUAGE_TAGS } from '../i18n/catalogue.ts'
import { cssVariables, DARK, LIGHT } from './palette.ts'

export const THEMES = ['system', 'light', 'dark'] as const

export const useAppearance = defineStore('appearance', () => {
  const language = usePreference('language', LANGUAGES, navigator.language.startsWith('zh') ? 'zh' : 'en')
  const theme = usePreference('theme', THEMES)
  const systemIsDark = usePreferredDark()
  const dark = computed(() => (theme.choice.value === 'system' ? systemIsDark.value : theme.choice.value === 'dark'))
  const palette = computed(() => (dark.value ? DARK : LIGHT))

  const root = document.documentElement
  watchEffect(() => {
    spoken.value = language.choice.value
    root.lang = LANGUAGE_TAGS[language.choice.value]
  })
  watchEffect(() => {
    root.style.colorScheme = dark.value ? 'dark' : 'light'
    for (const [name, value] of cssVariables(palette.value)) root.style.setProperty(name, value)
  })

  const loaded = Promise.all([language.loaded, theme.loaded])
  return { language: language.choice, theme: theme.choice, dark, palette, loaded }
})
