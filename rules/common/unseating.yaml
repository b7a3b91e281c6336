# The seat that a skew or curved deck needs as it turns in plan. A rule that reads these symbols defines `side`.
format: 1

let:
  L_u: support.unit_length(side)
  L_k: support.unit_span(side)
  b_u: support.unit_width(side)
  alpha_1: support.unit_greatest_skew(side)
  alpha_2: support.unit_least_skew(side)
  phi_c: support.unit_turn(side)
  theta_s:
    formula: 90 deg - alpha_1
    title: {en: Acute angle between the axis and the support line, zh: 支承线与桥轴线的夹角（锐角）}
  # Where the ends differ, the skew between them that lets the deck turn most freely decides whether it can.
  a_2:
    formula: >-
      if(alpha_1 > 0 deg and sin(2 * min(max(45 deg, alpha_2), alpha_1)) / 2 > b_u / L_u,
         0.5 * L_u * (sin(theta_s) - sin(theta_s - 5 deg)), 0 m)
    title: {en: Seat length of a skew bridge, zh: 斜桥所需支承长度}
  a_3:
    formula: >-
      if(phi_c > 0 deg and 115 / (phi_c / deg) * (1 - cos(phi_c)) / (1 + cos(phi_c)) > b_u / L_u,
         ((0.5 * (phi_c / deg) + 70) * sin(phi_c) / cos(phi_c / 2) + 30) * cm, 0 m)
    title: {en: Seat length of a curved bridge, zh: 曲线桥所需支承长度}
