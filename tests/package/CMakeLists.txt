set(components "")
foreach(component IN LISTS cycleratio_components)
  if(TARGET cycleratio::${component})
    string(APPEND components "${component} ")
  endif()
endforeach()

foreach(way find_package add_subdirectory FetchContent include_path pkg-config)
  add_test(NAME consumer_by_${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/consume ${way})
  set_property(TEST consumer_by_${way} PROPERTY LABELS build)
  set_property(TEST consumer_by_${way} PROPERTY ENVIRONMENT
    CMAKE=${CMAKE_COMMAND} CXX=${CMAKE_CXX_COMPILER} "COMPONENTS=${components}"
    "BOOST_INCLUDE=$<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>")
endforeach()

add_test(NAME the_users_choice_of_boost_wins COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/choose_boost)
set_tests_properties(the_users_choice_of_boost_wins PROPERTIES LABELS build
                     ENVIRONMENT "CMAKE=${CMAKE_COMMAND};CXX=${CMAKE_CXX_COMPILER}")
