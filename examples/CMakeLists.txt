foreach(example by_definition draw_figure_1 figure_1 filtered_view first_call listing_cycles
                named_vertices progress_and_cancel)
  cycleratio_add_short_program(${example} ${example}.cpp)
endforeach()

add_subdirectory(cli)
add_subdirectory(paper)
