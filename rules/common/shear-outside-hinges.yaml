# The hinge formula of CJJ 166 and JTG/T 2231-01 at a ductility of 1. A rule that reads V_Ro defines the axial force P_o.
format: 1
includes: [weakest-stretch.yaml]

let:
  A_eo:
    formula: 0.8 * column.least_web_area
    title: {en: Least effective area in shear, zh: 最小核心混凝土面积}
  lambda_o:
    formula: min(rho_v * pier.least_hoop_ratio / hoops.volumetric_ratio * (f_yo / MPa) / 10 + 0.28, 0.3)
    title: {en: Factor for the widest hoops at a ductility of 1, zh: 箍筋最疏处的配箍率影响系数（延性系数取 1）}
  v_co:
    formula: >-
      if(P_o <= 0 kN, 0 MPa,
         min(lambda_o * (1 + (P_o / kN) / (1.38 * (A_g / cm^2))), 0.355) * sqrt(k_fc * f_cd / MPa) * MPa)
    title: {en: Shear strength of the concrete outside the hinge zones, zh: 塑性铰区以外的混凝土抗剪强度}
  V_co:
    formula: v_co * A_eo
    title: {en: Shear carried by the concrete outside the hinge zones, zh: 塑性铰区以外混凝土提供的抗剪能力}
  V_so:
    formula: min(column.least_crossing_hoops * f_yo, 0.08 * sqrt(k_fc * f_cd / MPa) * (A_eo / cm^2) * kN)
    title: {en: Shear carried by the widest hoops, zh: 箍筋最疏处箍筋提供的抗剪能力}
  V_Ro:
    formula: 0.85 * (V_co + V_so)
    title: {en: Shear capacity outside the hinge zones, zh: 塑性铰区以外的抗剪承载能力}
