# A column's weakest materials, for its shear outside the hinge zones.
format: 1

let:
  k_fc:
    formula: column.least_concrete_strength / concrete.strength
    title: {en: Strength of the column's weakest concrete over that at this end, zh: 墩柱最低混凝土强度与本端混凝土强度之比}
  f_yo:
    formula: f_yh * column.least_hoop_strength / hoops.yield_strength
    title: {en: Design strength of the column's weakest hoops, zh: 墩柱箍筋抗拉强度设计值的最小值}
