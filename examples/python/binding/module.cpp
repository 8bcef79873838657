// cycleratio._native: the library on vertices 0 ... n - 1. Labels, defaults and the checks of
// arguments are in the Python source; _native.pyi lists what is defined here.
#include "define.hpp"

#include <exception>
#include <stdexcept>
#include <string_view>

#include <cycleratio/errors.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/version.hpp>

namespace binding {
namespace {

void set_error(PyObject* type, const std::exception& error) {
    constexpr std::string_view prefix = "cycleratio: ";
    const bool has_prefix = std::string_view(error.what()).substr(0, prefix.size()) == prefix;
    PyErr_SetString(type, error.what() + (has_prefix ? prefix.size() : 0));
}

/// What is not caught here goes on to nanobind, which knows MemoryError and RuntimeError.
void translate(const std::exception_ptr& thrown, void* cancelled_type) {
    try {
        std::rethrow_exception(thrown);
    } catch (const cycleratio::cancelled&) {
        if (PyErr_Occurred() != nullptr) return;
        PyErr_SetString(static_cast<PyObject*>(cancelled_type), "progress returned False");
    } catch (const cycleratio::too_large& error) {
        set_error(PyExc_OverflowError, error);
    } catch (const std::overflow_error& error) {
        set_error(PyExc_OverflowError, error);
    } catch (const std::invalid_argument& error) {
        set_error(PyExc_ValueError, error);
    } catch (const std::out_of_range& error) {
        set_error(PyExc_ValueError, error);
    }
}

void define_module(nb::module_& module) {
    // A daemon thread may rightly hold a graph at exit.
    nb::set_leak_warnings(false);

    PyObject* const cancelled = PyErr_NewExceptionWithDoc(
        "cycleratio.Cancelled", "`progress` returned False.", PyExc_RuntimeError, nullptr);
    if (cancelled == nullptr) throw nb::python_error();
    module.attr("Cancelled") = nb::handle(cancelled);
    nb::register_exception_translator(translate, cancelled);

    module.attr("VERSION") = CYCLERATIO_VERSION;
    module.attr("MAX_RESULT_BYTES") = cycleratio::options().max_result_bytes;
    module.attr("MAX_SEARCH_STEPS") = cycleratio::options().max_search_steps;
    define_graphs(module);
    define_core(module);
    define_edges(module);
    define_experiments(module);
    define_comparison(module);
}

}  // namespace
}  // namespace binding

// NOLINTNEXTLINE(performance-unnecessary-value-param): the macro writes the signature.
NB_MODULE(_native, module) {
    binding::define_module(module);
}
