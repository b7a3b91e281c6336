# Three continuous spans that meet JTG/T 2231-01-2020: a regular bridge, with fixed bearings on two ductile bents
# and rubber bearings on the abutments. All dimensions are invented.
format: 1
name: 青石岭跨线桥

codes:
  jtg-2231-2020: {category: B, pga: 0.15 g, site_class: III, characteristic_period: 0.40 s, stable_ground: true}

materials:
  C40: {grade: C40}
  C50: {grade: C50}
  HRB400: {grade: HRB400}

sections:
  方柱:
    shape: rectangle
    width: 1400 mm
    depth: 1700 mm
    cover: 40 mm
    concrete: C40
    bars: {along_width: 13, along_depth: 9, diameter: 32 mm, steel: HRB400}
    hoops: {diameter: 16 mm, spacing: 100 mm, legs_along_width: 9, legs_along_depth: 7, steel: HRB400}
  盖梁: {shape: beam, concrete: C40, width: 2000 mm, depth: 1500 mm}
  箱梁:
    shape: properties
    material: C50
    depth: 1.6 m
    area: 6.2 m^2
    inertia_vertical: 2.2 m^4
    inertia_lateral: 48 m^4
    torsion_constant: 6 m^4

bearings:
  板式: {type: laminated_rubber, diameter: 450 mm, rubber_thickness: 110 mm, seated_on: concrete, height: 250 mm}
  固定: {type: fixed, horizontal_capacity: 5500 kN, height: 250 mm}

abutments:
  0号台: {station: 0 m}
  3号台: {station: 80 m}

piers:
  1号墩: &bent
    station: 25 m
    height: 7 m
    columns: {count: 2, spacing: 6 m, section: 方柱, hinge_zones: {length: 2.7 m, spacing_outside: 120 mm}}
    cap:
      section: 盖梁
      length: 9 m
      resistance: {hogging_moment: 24000 kN*m, sagging_moment: 20000 kN*m, shear: 12000 kN}
  2号墩: {<<: *bent, station: 55 m}

decks:
  主梁:
    section: 箱梁
    width: 11 m
    mass_per_length: 19 t/m
    shear_keys: both_ways
    stoppers: true
    supports:
      0号台: &end {bearing: 板式, count: 2, spacing: 6 m, setback: 0.5 m, seat_length: 950 mm, thermal_displacement: 10 mm}
      1号墩: &held {bearing: 固定, count: 2, spacing: 6 m, thermal_force: 120 kN}
      2号墩: *held
      3号台: *end

joints:
  0号台: {gap: 100 mm}
  3号台: {gap: 100 mm}
