dep_query = declare_dependency(
  dependencies: dep_gallium,
  link_with: static_library('query', 'queries.cpp', 'query.cpp', dependencies: dep_gallium),
)
