# Released header paths keep working: each one that has moved is installed as a header that includes
# the new one. A name is OLD=NEW where it changed too.
set(forwarding_folder ${PROJECT_BINARY_DIR}/forwarding)

function(moved from to)
  foreach(name IN LISTS ARGN)
    string(REGEX REPLACE "=.*" "" old ${name})
    string(REGEX REPLACE ".*=" "" new ${name})
    set(header ${forwarding_folder}/${from}/${old}.h)
    file(CONFIGURE OUTPUT ${header} CONTENT "#pragma once\n#include <${to}/${new}.h>\n${${old}_alias}\n")
    install(FILES ${header} DESTINATION ${header_folder}/${from})
  endforeach()
endfunction()

# The Spectrum of forward/spectra.h and the Sampling of forward/nodes.h get no alias: other types
# have those names.
set(refinement_alias "namespace bornscope { using Refinement = MeshLevels; }")

moved(model numerics expression)
moved(model waves regular_waves)
moved(model preparation calibration conventions)
moved(model diagnostics score)
moved(forward numerics stencils)
moved(forward waves disc_waves)
moved(forward forward/common contrast_profile nodes refinement=mesh_levels solution volume_problem)
moved(forward forward/multipole multipole)
moved(forward forward/rings ring_contrast ring_projection ring_solver ring_sweep scattered_field)
moved(forward forward/vainikko green_convolution vainikko)
moved(forward forward/born born spectra)
moved(inverse waves sampling)
moved(inverse preparation coefficients completion fourier_samples)
moved(inverse diagnostics convention_hints convention_hints_energy=convention_hints
      diagnostics=diagnosis inspection noise_estimate support_estimate)
moved(inverse inverse/triangular radial_basis regularisation triangular=system
      triangular_method=triangular)
moved(inverse inverse/prolate prolate_basis prolate_method=prolate)
moved(inverse inverse/nufft nufft_method=nufft)
