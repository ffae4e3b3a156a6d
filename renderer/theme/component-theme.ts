/** Dresses Naive UI's components in the palette. */
import type { GlobalThemeOverrides } from 'naive-ui'
import { FONTS, type Palette } from './palette.ts'

const states = (name: string, colour: string, active = colour) => ({
  [`${name}Color`]: colour,
  [`${name}ColorSuppl`]: colour,
  [`${name}ColorHover`]: active,
  [`${name}ColorPressed`]: active,
})

export const componentTheme = (palette: Palette): GlobalThemeOverrides => ({
  common: {
    ...states('primary', palette.accent, palette.accentStrong),
    ...states('info', palette.accent, palette.accentStrong),
    ...states('success', palette.success),
    ...states('warning', palette.warning),
    ...states('error', palette.danger),
    fontFamily: FONTS.fontText,
    fontFamilyMono: FONTS.fontMono,
    fontSize: '13.5px',
    fontSizeSmall: '13px',
    fontSizeMedium: '13.5px',
    heightMedium: '32px',
    borderRadius: '6px',
    baseColor: palette.onAccent,
    textColorBase: palette.text,
    textColor1: palette.text,
    textColor2: palette.text,
    textColor3: palette.muted,
    placeholderColor: palette.muted,
    bodyColor: palette.page,
    cardColor: palette.surface,
    modalColor: palette.surface,
    popoverColor: palette.surface,
    borderColor: palette.borderStrong,
    dividerColor: palette.border,
  },
})
