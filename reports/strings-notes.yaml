# What the review commands say beside their answers. Its groups join those of strings.yaml.
note:
  stored:
    - "The results in {file} are taken as they stand, and were not computed again."
    - "{file} 中的结果按原样采用，未重新计算。"
  revised:
    - "The {name} in this folder differs from the description in the PDF, and was not used. 'quakespan diff' shows how."
    - 文件夹中的 {name} 与 PDF 所附的描述文件不同，本次核验未采用；可用 quakespan diff 查看差异。
  worsened: ["With all suggestions, these waived failures get worse:", 采用全部建议后，下列已接受的不满足项更为不利：]
  no_copy: ["There is no change, so {file} was not written.", "没有可写入的修改，未生成 {file}。"]
  unrated: ["Failures without a ratio ({count}), for example: {check}; {member}.", "无比值的不满足项 {count} 项，如：{check}；{member}。"]
