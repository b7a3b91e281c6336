# The wording of legends and mode shapes. Its groups join those of strings.yaml.
figure:
  band_none: [no check under an earthquake, 无地震作用下的验算]
  along: [along the bridge, 顺桥向]
  piers_only: [mainly the piers, 桥墩振动为主]
  deck_share: ["The deck moves {share} % as far (enlarged)", "主梁位移为桥墩的 {share}%（已放大）"]
  deck_still: [The deck stays at rest, 主梁基本不动]
  reduced: [reduced at each point, 逐点折减需求谱]
