support_deps = [adapter_dep, builders_dep]
support_lib = static_library('support', 'fixture.c', 'fixture_built.c', dependencies: support_deps)
support_dep = declare_dependency(link_with: support_lib, dependencies: support_deps)
