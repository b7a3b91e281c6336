# The wording of octagons, the best estimate and the refitted damping. Its groups join those of strings.yaml.
key:
  outline: [Concrete outline, 混凝土外轮廓]
  best_estimate: [Best estimate, 最佳估计模型]

word:
  octagon: [regular octagon, 正八边形]

model:
  refitted: [Refitted to tests, 试验拟合]

method:
  refitted: ["secant; the code's factor, hinge by hinge", 割线周期；逐铰组合，规范阻尼调整系数]

summary:
  best_estimate:
    - The performance checks and the piers' curves use the best estimate, a mean that overrates about half of all columns. The design codes' checks do not.
    - 性能评估及桥墩的各曲线采用最佳估计模型，其为平均值，约半数墩柱会被高估；各设计规范的验算不采用该模型。

# In place of the phrase `written` of each of these groups.
best_estimate:
  label: [best estimate, 最佳估计]
  figure: [best estimate, 最佳估计模型]
  book: [best estimate, 最佳估计模型]
  dynamic:
    - These runs take the best estimate. The design codes have runs of their own behind their checks.
    - 本节各次分析采用最佳估计模型；各设计规范的验算采用另行计算的结果。

best_estimate_assumption:
  scope:
    - The piers' section analyses, pushovers, time histories and performance checks use the best estimate, which meets laboratory tests on average and so overrates about half of them. The design codes' checks, the linear analyses of the whole bridge and the pylons do not use it.
    - 桥墩的截面分析、推覆分析、时程分析及性能评估采用最佳估计模型。该模型与试验结果的平均值相符，即约半数试件会被高估。各设计规范的验算、全桥线性分析及桥塔分析均不采用该模型。
  strength:
    - In the best estimate, bars harden from yield with no plateau, as they do after reversed loading. At the face of a footing or cap, a solid section's cover and core are confined by at least 5 % of the cylinder strength. The strain limits of damage and failure are unchanged.
    - 最佳估计模型中，纵筋屈服后即进入强化段（反复加载使屈服平台消失）；与基础或盖梁相接的实心截面，其保护层及核心混凝土所受侧向约束应力不小于圆柱体抗压强度的 5%。损伤及破坏的应变界限不变。
  flexibility:
    - In the best estimate, elastic springs at the columns' ends add the slip of anchored bars, with a bond stress of 0.8 √f′c MPa, and shear deformation, with a shear modulus of 0.2 Ec. Shear failure, bar buckling and the failure of splices and anchorages are not modelled.
    - 最佳估计模型在墩柱端部设弹性弹簧，计入锚固纵筋的粘结滑移（粘结应力取 0.8 √f′c MPa）及剪切变形（剪切模量取 0.2 Ec）。不模拟剪切破坏、纵筋屈曲以及搭接和锚固破坏。
