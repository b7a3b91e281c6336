# Four continuous spans on rubber bearings, checked by JTG/T 2231-01-2020, with the report's title block filled in.
# The project and all dimensions are invented.
format: 1
name: 白沙河大桥

report:
  project: 示例公路改建工程
  number: S4-2-07
  revision: A
  date: 2026-12

codes:
  jtg-2231-2020: {category: B, pga: 0.10 g, site_class: II, characteristic_period: 0.40 s, stable_ground: true,
                  major_expressway_bridge: false}

materials:
  C40: {grade: C40}
  C50: {grade: C50}
  HRB400: {grade: HRB400}

sections:
  圆柱:
    shape: circle
    diameter: 1500 mm
    cover: 40 mm
    concrete: C40
    bars: {count: 32, diameter: 28 mm, steel: HRB400}
    hoops: {type: spiral, diameter: 16 mm, spacing: 90 mm, steel: HRB400}
  盖梁: {shape: beam, concrete: C40, width: 1900 mm, depth: 1500 mm}
  箱梁:
    shape: properties
    material: C50
    depth: 1.8 m
    area: 6.6 m^2
    inertia_vertical: 2.9 m^4
    inertia_lateral: 52 m^4
    torsion_constant: 7 m^4

bearings:
  桥台支座: {type: laminated_rubber, diameter: 450 mm, rubber_thickness: 110 mm, seated_on: concrete, height: 200 mm}
  桥墩支座: {type: laminated_rubber, diameter: 700 mm, rubber_thickness: 110 mm, seated_on: concrete, height: 200 mm}

abutments:
  0号台: {station: 0 m}
  4号台: {station: 120 m}

piers:
  1号墩: &bent
    station: 30 m
    height: 8 m
    columns: {count: 2, spacing: 6.5 m, section: 圆柱, hinge_zones: {length: 2.4 m, spacing_outside: 150 mm}}
    cap:
      section: 盖梁
      length: 10 m
      resistance: {hogging_moment: 12000 kN*m, sagging_moment: 10000 kN*m, shear: 7000 kN}
  2号墩: {<<: *bent, station: 60 m, height: 9 m}
  3号墩: {<<: *bent, station: 90 m, height: 8.5 m}

decks:
  主梁:
    section: 箱梁
    width: 12 m
    mass_per_length: 20 t/m
    shear_keys: both_ways
    stoppers: true
    supports:
      0号台: &end {bearing: 桥台支座, count: 2, spacing: 6.5 m, setback: 0.5 m, seat_length: 1000 mm, thermal_displacement: 15 mm}
      1号墩: &inner {bearing: 桥墩支座, count: 2, spacing: 6.5 m, thermal_displacement: 8 mm}
      2号墩: *inner
      3号墩: *inner
      4号台: *end

joints:
  0号台: {gap: 160 mm}
  4号台: {gap: 160 mm}
