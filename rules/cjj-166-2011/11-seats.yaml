format: 1
includes: [../common/unseating.yaml]

let:
  I_m:
    formula: if(pga < 0.10 g, 6, pga < 0.20 g, 7, pga < 0.40 g, 8, 9) + if(category == 'ding', 0, 1)
    title: {en: Intensity that sets the seismic measures, zh: 抗震措施对应的烈度}
    clause: "3.1.4"
  a_1:
    formula: if(I_m < 7, 40 cm, 70 cm) + 0.5 * L_k / 100
    title: {en: Seat length of a straight bridge, zh: 直线桥所需支承长度}
    clause: "11.2.1, 11.3.2"
  a_min:
    formula: max(a_1, a_2, a_3)
    title: {en: Least seat length, zh: 梁端最小支承长度}

rules:
  - id: seat-length-back
    clause: "11.2, 11.3"
    title: {en: Seat length of the span before the support, zh: 梁端支承长度（小桩号侧）}
    basis: unconfirmed
    for_each: support
    when: &ends
      holds: support.seats_end(side)
      otherwise: {en: no described span ends on bearings on this side, zh: 该侧无支承于支座的梁端（或未输入主梁）}
    let:
      side: {formula: "'back'", title: &side {en: Side of the support, zh: 梁端所在一侧}}
    require: support.seat_length(side) >= a_min
    provided: &open
      holds: phi_c < 180 deg
      otherwise: {en: the formula does not hold for a unit that turns through 180°, zh: 圆心角达到 180° 时公式不适用}
    examples:
      - source: The intensity is that of a published exam solution; the length is by hand
        given: &straight {category: bing, pga: 0.15 g, support.seats_end: true, L_u: 16 m, L_k: 16 m, alpha_1: 0 deg, phi_c: 0 deg,
                          support.seat_length: 800 mm}
        expect: {I_m: 8, a_min: 78 cm, status: pass}
      - {given: {<<: *straight, pga: 0.05 g, L_k: 30 m}, expect: {a_min: 85 cm, status: fail}}
      - {given: {<<: *straight, pga: 0.05 g, L_k: 30 m, category: ding}, expect: {a_min: 55 cm, status: pass}}
      - source: Hand calculation, skew
        given: &skew {<<: *straight, L_u: 40 m, b_u: 12 m, alpha_1: 30 deg, alpha_2: 30 deg}
        expect: {a_min: 93.75 cm, status: fail}
      - {given: {<<: *skew, b_u: 18 m}, expect: {a_2: 0 m, status: pass}}
      - {given: {<<: *straight, alpha_1: 30 deg, alpha_2: 30 deg}, expect: {status: not_evaluated}}

  - id: seat-length-ahead
    clause: "11.2, 11.3"
    title: {en: Seat length of the span after the support, zh: 梁端支承长度（大桩号侧）}
    basis: unconfirmed
    for_each: support
    when: *ends
    let:
      side: {formula: "'ahead'", title: *side}
    require: support.seat_length(side) >= a_min
    provided: *open
    examples:
      - source: Hand calculation, curved
        given: &curved {<<: *straight, L_u: 50 m, b_u: 19 m, phi_c: 40 deg}
        expect: {a_min: 91.56 cm, status: fail}
      - {given: {<<: *curved, b_u: 19.1 m}, expect: {a_3: 0 m, status: pass}}
      - {given: {<<: *curved, phi_c: 270 deg, support.seat_length: 4 m}, expect: {status: not_evaluated}}
