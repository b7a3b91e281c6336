# A description gives specified strengths. The analyses take expected ones, and shear takes the specified ones.
format: 1

let:
  k_y:
    formula: 68 / 60
    title: {en: Expected over specified yield strength, zh: 钢筋期望屈服强度与规定屈服强度之比}
    clause: "8.4.2"
    basis: unconfirmed
  f_c: concrete.strength
  f_ce:
    formula: 1.3 * concrete.strength
    title: {en: Expected strength of the concrete, zh: 混凝土期望抗压强度}
    clause: "8.4.4"
    basis: unconfirmed
  f_ye:
    formula: k_y * bars.greatest_yield_strength
    title: {en: Expected yield strength of the main bars, zh: 纵筋期望屈服强度}
    clause: "8.4.2"
  f_yh:
    formula: min(hoops.yield_strength, 60 ksi)
    title: {en: Specified yield strength of the hoops, zh: 箍筋规定屈服强度}
  # A steel that breaks before 9 % is no A706 bar, whatever the parameter says.
  low_alloy:
    formula: bar_steel == 'A706' and pier.least_bar_strain >= 0.09
    title: {en: The main bars are to ASTM A706, zh: 纵筋符合 ASTM A706}
  lambda_mo:
    formula: if(low_alloy, 1.2, 1.4)
    title: {en: Overstrength factor, zh: 超强系数}
    clause: "8.5"
  epsilon_R:
    formula: >-
      if(bar_steel == 'A706' and steel.ultimate_strain >= 0.09,
         if(steel.largest_bar > 1.28 inch, 0.06, 0.09), if(steel.largest_bar > 1.28 inch, 0.04, 0.06))
    title: {en: Reduced ultimate strain, zh: 折减极限拉应变}
    clause: "8.4.2"
  epsilon_sh:
    formula: >-
      if(steel.largest_bar > 1.7 inch, 0.005, steel.largest_bar > 1.42 inch, 0.0075, steel.largest_bar > 1.13 inch, 0.0115,
         steel.largest_bar > 1.01 inch, 0.0125, 0.015)
    title: {en: Strain at which hardening starts, zh: 钢筋强化起始应变}
    clause: "8.4.2"
  # The hardening curve peaks at the strain at which it ends, so it lies above the code's on the way there.
  k_h:
    formula: 0.9
    title:
      en: Allowance for the steeper hardening of a curve that ends at the reduced strain
      zh: 钢筋曲线止于折减极限应变、强化段偏陡的修正系数

materials:
  concrete:
    strength: f_ce
  steel:
    yield_strength: k_y * steel.yield_strength
    ultimate_strength: max(95 / 60 * steel.yield_strength, steel.ultimate_strength)
    hardening_strain: epsilon_sh
    ultimate_strain: min(steel.ultimate_strain, epsilon_R)

  # Moduli are 1820 √f'c in ksi. The steels' strains are those of a #11 bar. All are recalled.
  grades:
    fc-3.6ksi: {type: concrete, strength: 3.6 ksi, modulus: 3450 ksi, density: 150 pcf}
    fc-4ksi: {type: concrete, strength: 4 ksi, modulus: 3640 ksi, density: 150 pcf}
    fc-4.5ksi: {type: concrete, strength: 4.5 ksi, modulus: 3860 ksi, density: 150 pcf}
    fc-5ksi: {type: concrete, strength: 5 ksi, modulus: 4070 ksi, density: 150 pcf}
    fc-6ksi: {type: concrete, strength: 6 ksi, modulus: 4460 ksi, density: 150 pcf}
    A706-60: {type: steel, yield_strength: 60 ksi, ultimate_strength: 80 ksi, modulus: 29000 ksi,
              hardening_strain: 0.0115, ultimate_strain: 0.09}
    A615-60: {type: steel, yield_strength: 60 ksi, ultimate_strength: 90 ksi, modulus: 29000 ksi,
              hardening_strain: 0.0115, ultimate_strain: 0.06}

rules:
  - id: bar-grade
    clause: "8.4.1"
    title: {en: Grade of the main bars, zh: 纵筋强度等级}
    basis: unconfirmed
    for_each: section
    when:
      - holds: SDC != 'A'
        otherwise: {en: category A needs no such check, zh: A 类桥梁不需验算}
      - holds: bars.least_yield_strength < 400 MPa or bars.greatest_yield_strength > 420 MPa
        otherwise: {en: "the bars are of Grade 60, for which the code gives expected values", zh: 纵筋为 60 级，规范已给出其期望值}
    unjudged:
      en: the code gives expected values for Grade 60 bars only; give the specified yield strength, not the expected one
      zh: 规范仅给出 60 级钢筋的期望值；屈服强度应填写规定值而非期望值
    examples:
      - {given: &sixty {SDC: C, bars.least_yield_strength: 60 ksi, bars.greatest_yield_strength: 60 ksi}, expect: {status: not_applicable}}
      - {given: {<<: *sixty, bars.greatest_yield_strength: 75 ksi}, expect: {status: not_evaluated}}
      - {given: {<<: *sixty, bars.least_yield_strength: 40 ksi}, expect: {status: not_evaluated}}

  - id: bar-specification
    clause: "8.4.1"
    title: {en: A706 bars where hinges form, zh: 塑性铰区采用 A706 钢筋}
    basis: unconfirmed
    for_each: section
    when:
      - holds: SDC == 'D'
        otherwise: {en: only category D requires this, zh: 仅 D 类桥梁有此要求}
      - holds: section.in_hinge_zone
        otherwise: {en: no hinge can form here, zh: 该处不会形成塑性铰}
    require: low_alloy
    note:
      en: "The bars count as A615 unless they are declared as A706 and their ultimate strain is at least 0.09."
      zh: 仅当纵筋指定为 A706 且极限应变不小于 0.09 时按 A706 钢筋计，否则按 A615 钢筋计。
    examples:
      - {given: &alloy {SDC: D, section.in_hinge_zone: true, bar_steel: A706, pier.least_bar_strain: 0.09}, expect: {status: pass}}
      - {given: {<<: *alloy, bar_steel: A615}, expect: {status: fail}}
      - {given: {<<: *alloy, pier.least_bar_strain: 0.06}, expect: {status: fail}}
