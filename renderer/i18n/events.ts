import type { LogEvent } from '#core/task/log.ts'

export const CHINESE_EVENTS: Partial<Record<LogEvent, string>> = {
  machine: '机器 {model}：{modules} 个模块，{bits} 位',
  faults: '{bits} 个处理器位有固定故障',
  planned: '读入 {rows} 行 {op}；选用 {method}，位数 {digits}',
  split: '操作数最长 {length} 位，超出机器容量，已拆分成段',
  waiting: '等待 {bits} 个空闲位',
  allocated: '分配第 {first} 至 {last} 位',
  reclaimed: '回收第 {first} 至 {last} 位',
  edited: '将 {rows} 行剪辑为 {passes} 趟：截断 {cut} 行，拼接 {spliced} 行',
  'host-step': '主机步骤“{step}”，共 {times} 次',
  reconfigured: '重构为{unit}：{zones}',
  standing: '沿用常驻加法器，无需重构：{zones}',
  streamed: '向{unit}送入 {rows} 组操作数，每 {interval}t 一组',
  elided: '此任务的后续步骤照常计数，但不再记入日志',
  finished: '完成，共 {cycles} 个周期、{reconfigurations} 次重构',
  'fed-back': '每行经队列 {queues} 反馈 {items} 个数',
  decoded: '解码 {rows} 个 {digits} 位的输出；第一个在 {latency}t 后输出',
  overflowed: '{rows} 个乘积中，反馈的和超出了加法器的位数',
  checked: '{rows} 个结果中有 {verified} 个与精确算术一致',
}
