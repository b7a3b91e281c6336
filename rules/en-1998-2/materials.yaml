format: 1

let:
  # A grade of another code may bring a characteristic strength that is lower than the cylinder's.
  f_ck:
    formula: if(given(concrete.characteristic_strength), min(concrete.characteristic_strength, concrete.strength), concrete.strength)
    title: {en: Characteristic strength of the concrete, zh: 混凝土抗压强度标准值}
  f_cd:
    formula: sustained_load_factor * f_ck / concrete_factor
    title: {en: Design strength of the concrete, zh: 混凝土抗压强度设计值}
    basis: unconfirmed
  f_yd:
    formula: bars.yield_strength / steel_factor
    title: {en: Design strength of the main bars, zh: 纵筋强度设计值}
  f_ywd:
    formula: hoops.yield_strength / steel_factor
    title: {en: Design strength of the hoops, zh: 箍筋强度设计值}
  x_c:
    formula: max(concrete.strength / MPa - 50, 0)
    title: {en: Strength above 50 MPa, zh: 混凝土强度超过 50 MPa 的部分}
  lambda_c:
    formula: 0.8 - x_c / 400
    title: {en: Depth of the stress block over that of the neutral axis, zh: 等效矩形应力图高度系数}
    clause: EN 1992-1-1, 3.1.7
    basis: unconfirmed
  epsilon_cu:
    formula: if(x_c > 0, 0.0026 + 0.035 * (max(40 - x_c, 0) / 100)^4, 0.0035)
    title: {en: Ultimate strain of the concrete, zh: 混凝土极限压应变}
  k_co:
    formula: (1 - x_c / 200) * sustained_load_factor / concrete_factor
    title: {en: Stress of the block over the cylinder strength, zh: 等效矩形应力与圆柱体强度之比}
  k_c:
    formula: 0.9 * k_co * f_ck / concrete.strength
    title: {en: "Stress of the block over the cylinder strength, less 10 % for a compressed zone that narrows", zh: 等效矩形应力与圆柱体强度之比（受压区向边缘变窄，折减 10%）}

materials:
  # Pushovers and time histories use the probable values of annex E.
  concrete:
    strength: concrete.strength + 8 MPa
  steel:
    yield_strength: 1.15 * steel.yield_strength
    ultimate_strength: 1.2 * steel.ultimate_strength

  # EN 1992-1-1, table 3.1 and annex C, as recalled. Each steel has the least ratio and strain of its class.
  grades:
    C20/25: {type: concrete, strength: 20 MPa, modulus: 30 GPa}
    C25/30: {type: concrete, strength: 25 MPa, modulus: 31 GPa}
    C30/37: {type: concrete, strength: 30 MPa, modulus: 33 GPa}
    C35/45: {type: concrete, strength: 35 MPa, modulus: 34 GPa}
    C40/50: {type: concrete, strength: 40 MPa, modulus: 35 GPa}
    C45/55: {type: concrete, strength: 45 MPa, modulus: 36 GPa}
    C50/60: {type: concrete, strength: 50 MPa, modulus: 37 GPa}
    B450C: {type: steel, yield_strength: 450 MPa, ultimate_strength: 517.5 MPa, ultimate_strain: 0.075}
    B500B: {type: steel, yield_strength: 500 MPa, ultimate_strength: 540 MPa, ultimate_strain: 0.05}
    B500C: {type: steel, yield_strength: 500 MPa, ultimate_strength: 575 MPa, ultimate_strain: 0.075}
