format: 1

rules:
  - id: integral-abutment
    clause: "–"
    title: {en: An abutment that is built into the deck, zh: 与主梁固结的桥台}
    basis: unconfirmed
    for_each: support
    when:
      holds: support.carries_deck and not (support.is_pier or support.is_pylon or support.has_bearings)
      otherwise: {en: it is not an abutment that is built into the deck, zh: 桥台未与主梁固结（或该支承不是桥台）}
    unjudged:
      en: the deck's inertia goes straight into this abutment, which this pack does not check
      zh: 主梁的惯性力直接传至该桥台，本规则包未包含桥台验算
    examples:
      - given: &built_in {support.carries_deck: true, support.is_pier: false, support.is_pylon: false, support.has_bearings: false}
        expect: {status: not_evaluated}
      - {given: {<<: *built_in, support.has_bearings: true}, expect: {status: not_applicable}}
