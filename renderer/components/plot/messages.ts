import { catalogue } from '../../i18n/catalogue.ts'

export const t = catalogue('plot', {
  plot: ['plot', '图表'],
  keys: [
    'Left and right move through the points, up and down through the series.',
    '左右方向键切换数据点，上下方向键切换系列。',
  ],
  opens: ['Click or press Enter to open it', '单击或按回车键打开'],
  note: ['{name}: {value}', '{name}：{value}'],
})
