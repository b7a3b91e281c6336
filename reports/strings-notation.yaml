# The key that holds a drawing's notation. Its group joins that of strings.yaml.
key:
  size: [As drawn, 配筋标注]
