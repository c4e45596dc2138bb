title: Small, negative and zero
given:
  a: 11 to 19 mm^2/s step 1
  q: 200 to 900 W step 50
  n: 2 to 9 step 1
statement: A fluid has a diffusivity of {{ a }}, and loses {{ q }} through {{ n }} ports.
solve:
  nu: a / 1.3
  gain: -q / 7
  share: n / 3e6
  excess: (n - 5) * 100[W]
ask:
  nu: {prompt: Find the viscosity., unit: m^2/s}
  gain: {prompt: Find the gain., unit: W, tolerance: 2%}
  share: Find the share.
  excess: {prompt: Find the excess., unit: W, tolerance: 3 W}
mistakes:
  - {say: Far too large., with: {share: n * 1e280}}
  - {say: Far too small., with: {share: n * 1e-320}}
  - {say: No number at all., with: {share: sqrt(-n)}}
