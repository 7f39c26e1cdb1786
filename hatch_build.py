"""Compiles the kernel as the package is built. If that fails, or ATN_KERNEL=python is set, the wheel is plain Python.

The modules go to logic/_compiled, where a later build finds them and an editable install uses them.
"""

import os
import runpy
import shutil
import sys
import sysconfig
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

kernel = SimpleNamespace(**runpy.run_path(str(Path(__file__).parent / "logic" / "kernel.py")))

_DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,  # The annotations are for mypy, and the C types are in the .pxd files.
    "binding": False,  # Plain C functions are quicker to call.
    "nonecheck": True,  # None in the place of a term is an error, and no crash.
    "auto_pickle": False,  # A pickle must not depend on the kernel that wrote it.
}
_FLAGS = {"win32": [], "linux": ["-O2", "-g0", "-fno-plt"]}.get(sys.platform, ["-O2", "-g0"])
"""Python's own flags ask for -O3 and debugging symbols, which take long to compile."""


class KernelHook(BuildHookInterface):
    def dependencies(self) -> list[str]:
        return ["cython~=3.3", "setuptools>=74"] if _is_wanted() else []

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if not _is_wanted():
            return
        sources = _sources()
        modules = [source for source in sources if source.endswith(".py")]
        files = {source: kernel.FOLDER / (kernel.module_of(source) + kernel.SUFFIX) for source in modules}
        record = kernel.checksums(sources)
        built = [*files.values(), kernel.RECORD]
        if not all(map(Path.exists, built)) or kernel.RECORD.read_text("utf-8") != record:
            try:
                _compile(files)
                kernel.RECORD.write_text(record, "utf-8")
            except Exception as error:
                self.app.display_warning(f"The kernel is not compiled, and will run as plain Python: {error}")
                return
        if version != "editable":
            build_data.update(pure_python=False, infer_tag=True)
            build_data["force_include"] |= {str(file): file.relative_to(kernel.ROOT).as_posix() for file in built}


def _sources() -> list[str]:
    """Each .pxd file and the module beside it. The primitives have a stand-in there, and no module of their own."""
    types = [path.relative_to(kernel.ROOT) for top in ("logic", "atn") for path in kernel.ROOT.glob(f"{top}/**/*.pxd")]
    modules = [path.with_suffix(".py") for path in types if path.stem != "primitives"]
    return sorted(path.as_posix() for path in types + modules)


def _is_wanted() -> bool:
    """The kernel counts on CPython's global lock."""
    is_cpython = sys.implementation.name == "cpython" and not sysconfig.get_config_var("Py_GIL_DISABLED")
    return is_cpython and os.environ.get("ATN_KERNEL") != "python"


def _compile(files: dict[str, Path]) -> None:
    """Each module is translated to C while the compiler works on those before it."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:

        def build(extension: Extension) -> str:
            command = Distribution({"ext_modules": [extension]}).get_command_obj("build_ext")
            command.build_lib = command.build_temp = str(Path(scratch, extension.name))
            command.ensure_finalized()
            command.run()
            return command.get_ext_fullpath(extension.name)

        def translate(source: str) -> Extension:
            extension = Extension(kernel.module_of(source), [source], extra_compile_args=_FLAGS)
            return cythonize(extension, build_dir=scratch, compiler_directives=_DIRECTIVES, quiet=True)[0]

        (probe := Path(scratch, "probe.c")).write_text("#include <Python.h>\nvoid PyInit_probe(void) {}\n")
        build(Extension("probe", [str(probe)]))  # With no compiler or no headers, give up at once.
        builds = {file: pool.submit(build, translate(source)) for source, file in files.items()}
        made = {file: future.result() for file, future in builds.items()}
        kernel.FOLDER.mkdir(exist_ok=True)
        kernel.RECORD.unlink(missing_ok=True)
        for file, path in made.items():
            file.unlink(missing_ok=True)  # A running process keeps the old file, and would crash if that were changed.
            shutil.copy(path, file)
