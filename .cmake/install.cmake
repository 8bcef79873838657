include(CMakePackageConfigHelpers)
set(config_dir ${CMAKE_INSTALL_DATADIR}/cmake/cycleratio)

install(DIRECTORY include/cycleratio TYPE INCLUDE)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cycleratio)

# An export for each component, so that a user of the core needs none of the others' libraries.
install(TARGETS cycleratio EXPORT core)
install(EXPORT core NAMESPACE cycleratio:: DESTINATION ${config_dir})
foreach(component IN LISTS cycleratio_components)
  if(TARGET cycleratio_${component})
    set_target_properties(cycleratio_${component} PROPERTIES EXPORT_NAME ${component})
    install(TARGETS cycleratio_${component} EXPORT ${component})
    install(EXPORT ${component} NAMESPACE cycleratio:: DESTINATION ${config_dir})
  endif()
endforeach()

write_basic_package_version_file(${PROJECT_BINARY_DIR}/cycleratioConfigVersion.cmake
                                 COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES .cmake/cycleratioConfig.cmake .cmake/dependencies.cmake .cmake/boost.cmake
              ${PROJECT_BINARY_DIR}/cycleratioConfigVersion.cmake
        DESTINATION ${config_dir})

# Paths relative to the .pc file keep the installed tree relocatable.
file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(.cmake/cycleratio.pc.in cycleratio.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/cycleratio.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
