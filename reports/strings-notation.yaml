# Keys that say how input is to be read. Their group joins that of strings.yaml.
key:
  size: [As drawn, 配筋标注]
  channel: [Channel, 通道]
  second_channel: [Channel of the second component, 第二水平分量的通道]
  vertical_channel: [Channel of the vertical component, 竖向分量的通道]
