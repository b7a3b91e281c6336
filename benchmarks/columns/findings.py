"""Every study, run once."""

from dataclasses import dataclass

from benchmarks.columns import damping, energy, flexure, shear, spectra


@dataclass(frozen=True)
class Findings:
    moments: flexure.Moments
    stiffnesses: flexure.Stiffnesses
    capacities: flexure.Capacities
    shears: shear.Shears
    loops: dict[str, damping.Loops]
    energies: energy.Energies
    recorded: spectra.Study
    artificial: spectra.Study


def measure() -> Findings:
    return Findings(
        flexure.moments(),
        flexure.stiffnesses(),
        flexure.capacities(),
        shear.shears(),
        {name: damping.measured(name) for name in damping.MEASURES},
        energy.energies(),
        spectra.study(spectra.recorded()),
        spectra.artificial_study(),
    )
