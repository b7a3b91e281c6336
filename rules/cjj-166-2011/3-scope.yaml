# Where the code relies on a check that this pack lacks, the bridge must not pass by default.
format: 1
includes: [../common/integral-abutments.yaml]

rules:
  - id: vertical-action
    clause: "5.1"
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
      - {given: {category: bing, pga: 0.4 g, pier.in_bridge: false}, expect: {status: not_evaluated}}
      - {given: {category: bing, pga: 0.3 g, pier.in_bridge: false}, expect: {status: not_applicable}}

  - id: special-bridges
    clause: "10"
    title: {en: Class Jia and cable-supported bridges, zh: 甲类桥梁及缆索承重桥梁}
    basis: unconfirmed
    for_each: support
    when:
      holds: category == 'jia' or support.is_pylon
      otherwise: {en: "the bridge is not in class Jia, and this is not a pylon", zh: 不属于甲类桥梁，且该支承不是桥塔}
    unjudged:
      en: chapter 10 asks for a site study, lower damping, first yield under E1 and both directions, which this pack does not check
      zh: 第 10 章要求专门的场地地震动、较低的阻尼比、E1 地震作用下不发生初始屈服及两个方向的验算，本规则包未包含
    examples:
      - {given: {category: jia, support.is_pylon: false}, expect: {status: not_evaluated}}
      - {given: {category: yi, support.is_pylon: true}, expect: {status: not_evaluated}}
      - {given: {category: yi, support.is_pylon: false}, expect: {status: not_applicable}}

  - id: isolation
    clause: "9"
    title: {en: Design of an isolated bridge, zh: 桥梁减隔震设计}
    basis: unconfirmed
    for_each: support
    when:
      holds: analysed and support.on_lead
      otherwise: {en: no isolator on it needs a check, zh: 未设减隔震支座（或不需进行抗震验算）}
    unjudged:
      en: an isolated bridge follows chapter 9, of which this pack checks only the bearings' strain
      zh: 减隔震桥梁按第 9 章设计，本规则包仅验算支座的剪应变
    examples:
      - {given: {category: bing, pga: 0.2 g, support.on_lead: true}, expect: {status: not_evaluated}}
      - {given: {category: bing, pga: 0.2 g, support.on_lead: false}, expect: {status: not_applicable}}
