# The wording of the cover. Its groups join those of strings.yaml.
key:
  report: [Report, 计算书]
  project: [Project, 工程名称]
  organisation: [Organisation, 编制单位]
  number: [Document number, 文件编号]
  revision: [Revision, 版次]
  date: [Date, 日期]
  designed: [Designed, 设计]
  checked: [Checked, 复核]
  approved: [Approved, 审核]
  units: [Units, 单位制]
  logo: [Logo, 标识]
