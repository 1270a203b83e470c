dep_query = declare_dependency(
  dependencies: [dep_d3d, dep_mesa],
  link_with: static_library('query', 'queries.cpp', 'query.cpp', dependencies: [dep_d3d, dep_mesa]),
)
