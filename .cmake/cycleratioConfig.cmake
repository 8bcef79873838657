# find_package(cycleratio [COMPONENTS io experiments])

cmake_policy(PUSH)
cmake_policy(VERSION 3.18...3.31)
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)

# The core must load, and so must each required component. The others load if they can.
foreach(cycleratio_part IN ITEMS core ${cycleratio_components} ${cycleratio_FIND_COMPONENTS})
  if(cycleratio_part MATCHES "^(core|io|experiments)$"
     AND EXISTS ${CMAKE_CURRENT_LIST_DIR}/${cycleratio_part}.cmake)
    cycleratio_find_dependencies(${cycleratio_part})
    set(cycleratio_problem "needs ${cycleratio_missing}")
  else()
    set(cycleratio_missing TRUE)
    set(cycleratio_problem "is not installed")
  endif()

  if(NOT cycleratio_missing)
    include(${CMAKE_CURRENT_LIST_DIR}/${cycleratio_part}.cmake)
    if(cycleratio_optional)
      set_property(TARGET cycleratio::${cycleratio_part} APPEND
                   PROPERTY INTERFACE_LINK_LIBRARIES ${cycleratio_optional})
    endif()
    set(cycleratio_${cycleratio_part}_FOUND TRUE)
  elseif(cycleratio_part STREQUAL "core" OR cycleratio_FIND_REQUIRED_${cycleratio_part})
    set(cycleratio_FOUND FALSE)
    set(cycleratio_NOT_FOUND_MESSAGE "cycleratio's ${cycleratio_part} ${cycleratio_problem}")
    break()
  endif()
endforeach()
cmake_policy(POP)
