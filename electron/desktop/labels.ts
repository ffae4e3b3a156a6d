/** The shell's own words, in the app's languages. Electron words its standard menu items in English only. */
const LABELS = {
  file: ['&File', '文件(&F)'],
  submit: ['New Job', '新建作业'],
  open: ['Open…', '打开…'],
  history: ['History', '历史'],
  data: ['Show Data Folder', '显示数据文件夹'],
  close: ['Close Window', '关闭窗口'],
  quit: ['Quit', '退出'],
  edit: ['&Edit', '编辑(&E)'],
  undo: ['Undo', '撤销'],
  redo: ['Redo', '重做'],
  cut: ['Cut', '剪切'],
  copy: ['Copy', '复制'],
  paste: ['Paste', '粘贴'],
  selectAll: ['Select All', '全选'],
  view: ['&View', '视图(&V)'],
  reload: ['Reload', '重新加载'],
  resetZoom: ['Actual Size', '实际大小'],
  zoomIn: ['Zoom In', '放大'],
  zoomOut: ['Zoom Out', '缩小'],
  togglefullscreen: ['Full Screen', '全屏'],
  window: ['Window', '窗口'],
  minimize: ['Minimize', '最小化'],
  zoom: ['Zoom', '缩放'],
  hide: ['Hide', '隐藏'],
  hideOthers: ['Hide Others', '隐藏其他'],
  help: ['&Help', '帮助(&H)'],
  about: ['About SZG Workbench', '关于 SZG Workbench'],
  tasks: ['Task files and tables', '任务文件和表格'],
  all: ['All files', '所有文件'],
  notSaved: ['The file could not be saved', '无法保存文件'],
} as const

export type Label = keyof typeof LABELS

let chinese = false

/** Takes a language's tag, such as `en` or `zh-CN`. */
export function speak(language: string): void {
  chinese = language.startsWith('zh')
}

export const word = (label: Label): string => LABELS[label][chinese ? 1 : 0]
