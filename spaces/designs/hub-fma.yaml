# The HUB paper's section V: an FMA whose plain additions round as A++ does.
unit: hub-fma
format: binary32
components:
  ordering: lzod
  injector: full
