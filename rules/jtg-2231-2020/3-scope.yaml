# Where the code relies on a check that this pack lacks, the bridge must not pass by default.
format: 1
includes: [../common/integral-abutments.yaml]

rules:
  - id: category
    clause: "3.1.1"
    title: {en: The category suits the bridge's size, zh: 抗震设防类别与桥梁规模相符}
    basis: unconfirmed
    for_each: support
    when:
      holds: support.carries_deck or category == 'B'
      otherwise: {en: no deck is described on it, zh: 未输入该支承上的主梁}
    let:
      large:
        formula: support.bridge_length >= 100 m or support.longest_span >= 40 m
        title: {en: A large or extra-large bridge, zh: 属于大桥或特大桥}
      suited:
        formula: not support.carries_deck or ((support.longest_span <= 150 m or category == 'A') and (category != 'D' or not large))
        title: {en: Nothing that is described calls for a higher category, zh: 输入的桥梁规模不要求更高的设防类别}
    require: suited
    provided:
      holds: category != 'B' or given(major_expressway_bridge) or (support.carries_deck and not large)
      otherwise:
        en: "say whether it is a large bridge on an expressway or class-1 highway (major_expressway_bridge), which sets its importance factors"
        zh: 未注明是否为高速公路或一级公路上的大桥（major_expressway_bridge），而抗震重要性系数取决于该项
    examples:
      - {given: &sized {category: D, support.carries_deck: true, support.bridge_length: 90 m, support.longest_span: 30 m}, expect: {status: pass}}
      - {given: {<<: *sized, support.longest_span: 40 m}, expect: {status: fail}}
      - {given: {<<: *sized, category: B, support.longest_span: 160 m}, expect: {status: fail}}
      - {given: {category: B, support.carries_deck: false}, expect: {status: not_evaluated}}
      - {given: {<<: *sized, category: B, support.bridge_length: 100 m}, expect: {status: not_evaluated}}
      - {given: {<<: *sized, category: B, support.bridge_length: 100 m, major_expressway_bridge: false}, expect: {status: pass}}

  - id: expressway-category
    clause: "3.1.1"
    title: {en: A bridge on an expressway is in category A or B, zh: 高速公路、一级公路上的桥梁应为 A 类或 B 类}
    basis: unconfirmed
    for_each: support
    when:
      holds: given(major_expressway_bridge) and major_expressway_bridge
      otherwise: {en: it is not said to be a large expressway bridge, zh: 未注明为高速公路或一级公路上的大桥}
    require: category in ['A', 'B']
    examples:
      - {given: {category: B, major_expressway_bridge: true}, expect: {status: pass}}
      - {given: {category: C, major_expressway_bridge: true}, expect: {status: fail}}

  - id: vertical-action
    clause: "5.1.1"
    title: {en: Vertical action on a pier that stands alone, zh: 单墩分析中的竖向地震作用}
    basis: unconfirmed
    for_each: pier
    when:
      - holds: analysed and vertical
        otherwise: {en: vertical motion need not act, zh: 不需计入竖向地震作用}
      - holds: not pier.in_bridge
        otherwise: {en: the analysis of the whole bridge includes it, zh: 已在全桥分析中计入}
    unjudged:
      en: vertical motion must act, which takes an analysis of the whole bridge
      zh: 须计入竖向地震作用，应进行全桥分析
    examples:
      - {given: {category: C, pga: 0.4 g, pier.in_bridge: false}, expect: {status: not_evaluated}}
      - {given: {category: C, pga: 0.3 g, pier.in_bridge: false}, expect: {status: not_applicable}}

  - id: special-bridges
    clause: "9"
    title: {en: Category A and cable-supported bridges, zh: A 类桥梁及缆索承重桥梁}
    basis: unconfirmed
    for_each: support
    when:
      holds: category == 'A' or support.is_pylon
      otherwise: {en: "the bridge is not in category A, and this is not a pylon", zh: 不属于 A 类桥梁，且该支承不是桥塔}
    unjudged:
      en: chapter 9 asks for a site study, lower damping, first yield under E1 and both directions, which this pack does not check
      zh: 第 9 章要求专门的场地地震动、较低的阻尼比、E1 地震作用下不发生初始屈服及两个方向的验算，本规则包未包含
    examples:
      - {given: {category: A, support.is_pylon: false}, expect: {status: not_evaluated}}
      - {given: {category: B, support.is_pylon: true}, expect: {status: not_evaluated}}
      - {given: {category: B, support.is_pylon: false}, expect: {status: not_applicable}}

  - id: isolation
    clause: "10"
    title: {en: Design of an isolated bridge, zh: 桥梁减隔震设计}
    basis: unconfirmed
    for_each: support
    when:
      holds: analysed and support.on_lead
      otherwise: {en: no isolator on it needs a check, zh: 未设减隔震支座（或不需进行抗震验算）}
    unjudged:
      en: an isolated bridge follows chapter 10, of which this pack checks only the bearings' strain
      zh: 减隔震桥梁按第 10 章设计，本规则包仅验算支座的剪应变
    examples:
      - {given: {category: C, pga: 0.2 g, support.on_lead: true}, expect: {status: not_evaluated}}
      - {given: {category: C, pga: 0.2 g, support.on_lead: false}, expect: {status: not_applicable}}
