# Written by `python -m benchmarks.columns`: do not edit. docs/validation.md gives the method.
measured:
  heading: [Over time history, 与时程分析之比]
  zhang: ["0.88 (0.74 to 1.22)", "0.88（0.74～1.22）"]
  refitted: ["0.89 (0.73 to 1.22)", "0.89（0.73～1.22）"]
  rosenblueth: ["0.73 (0.64 to 0.93)", "0.73（0.64～0.93）"]
  kowalsky: ["0.89 (0.79 to 1.23)", "0.89（0.79～1.23）"]
  gulkan-sozen: ["1.02 (0.90 to 1.46)", "1.02（0.90～1.46）"]
  iwan: ["0.79 (0.67 to 0.84)", "0.79（0.67～0.84）"]
  priestley: ["0.91 (0.80 to 1.27)", "0.91（0.80～1.27）"]
  atc-40: ["0.82 (0.73 to 0.95)", "0.82（0.73～0.95）"]
  fema-440: ["0.88 (0.78 to 0.99)", "0.88（0.78～0.99）"]
  n2: ["0.99 (0.85 to 1.06)", "0.99（0.85～1.06）"]
  note:
    - "The ratio is each method's displacement over the median of nonlinear time histories under 29 recorded motions with the same spectrum: its median, and its 16 % to 84 % range, over 55 cases of single columns with periods of 0.4 to 3.5 s and elastic forces of 1.5 to 5 times the strength. Under 1 the method understates displacement, most of all for a lightly reinforced column (0.77 by Zhang's model)."
    - "该比值为各方法所得位移与反应谱相同的 29 条实测地震波非线性时程分析位移中位值之比，表中为 55 个独柱墩算例（周期 0.4～3.5 s，弹性地震力为承载力的 1.5～5 倍）的中位值及 16%～84% 分位值。比值小于 1 表示该方法低估位移，配筋率较低的墩柱尤为明显（张艳青等模型为 0.77）。"
