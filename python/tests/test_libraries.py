"""Whose code a file is, however its path is spelled. The Windows row runs these too."""

import json
import os
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import dash_devbar
import pytest
from dash_devbar.analysis.files.places import library_of, short_name

STANDARD_FILE = json.loads.__code__.co_filename
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows has such paths")
with_links = pytest.mark.skipif(sys.platform == "win32", reason="links are not followed on Windows")


def library_in_new_python(file, before, **env):
    code = f"{before}\nfrom dash_devbar.analysis.files.places import library_of\nprint(library_of({file}))"
    env = {**os.environ, **env}
    return subprocess.check_output([sys.executable, "-c", code], env=env, text=True).strip()


def test_each_kind_of_code():
    assert library_of(STANDARD_FILE) == library_of("<frozen os>") == "Python"
    assert library_of(pytest.__file__) == "pytest"
    assert library_of(dash_devbar.__file__) == "dash_devbar"
    for cython_file in ("pandas/_libs/index.pyx", "pandas/_libs/hashtable_class_helper.pxi", "numpy/__init__.pxd"):
        assert library_of(cython_file) == "compiled code"
    assert library_of(__file__) is library_of("json/decoder.py") is library_of("<ipython-input-1>") is None


def test_a_debugger_that_an_editor_ships_is_not_the_users_code():
    libs = "/home/ada/.vscode/extensions/ms-python.debugpy-2025.1.0/bundled/libs"
    assert library_of(f"{libs}/debugpy/__main__.py") == "debugger"
    assert library_of(f"{libs}/debugpy/launcher/../../debugpy/_vendored/pydevd/pydevd.py") == "debugger"
    assert library_of("/opt/pycharm/plugins/python-ce/helpers/pydev/pydevd.py") == "debugger"
    assert library_of("/home/ada/debugpy/app.py") is library_of("/home/ada/pydev/helpers/app.py") is None


def test_the_standard_library_is_where_it_was_imported_from_whatever_sysconfig_says():
    before = "import json, sysconfig; sysconfig.get_paths = lambda **_: dict(stdlib='/opt/a', platstdlib='/opt/b')"
    assert library_in_new_python("json.__file__", before) == "Python"
    assert library_in_new_python("'/opt/b/_sysconfigdata.py'", before) == "Python"


@with_links
@pytest.mark.parametrize(
    ("file", "library"), [(STANDARD_FILE, "Python"), (dash_devbar.__file__, "dash_devbar"), (pytest.__file__, "pytest")]
)
def test_through_a_link(tmp_path, file, library):
    (tmp_path / "link").symlink_to(Path(file).parent)
    assert library_of(str(tmp_path / "link" / Path(file).name)) == library


@on_windows
def test_in_another_case_or_with_forward_slashes():
    for respell in (str.lower, str.upper, lambda path: path.replace("\\", "/"), lambda path: "\\\\?\\" + path):
        assert library_of(respell(STANDARD_FILE)) == "Python"
        assert library_of(respell(dash_devbar.__file__)) == "dash_devbar"


def test_site_packages_in_another_case(tmp_path):
    assert library_of(str(tmp_path / "Lib/Site-Packages/PIL/Image.py")) == "PIL"
    assert library_of(str(tmp_path / "Lib/Site-Packages/six.py")) == "six"


@pytest.mark.parametrize("compiled", [False, True])
def test_a_zipped_standard_library(tmp_path, compiled):
    """Windows's embeddable Python holds only compiled files, which name their source by a relative path."""
    archive = tmp_path / "python{}{}.zip".format(*sys.version_info)
    with zipfile.ZipFile(archive, "w") as zipped:
        if compiled:
            make = "import py_compile, sys; py_compile.compile(*sys.argv[1:])"
            source = Path(sysconfig.get_paths()["stdlib"], "colorsys.py")
            subprocess.check_call([sys.executable, "-c", make, source, tmp_path / "colorsys.pyc", "colorsys.py"])
            zipped.write(tmp_path / "colorsys.pyc", "colorsys.pyc")
        else:
            zipped.writestr("colorsys.py", "def rgb_to_hls(): pass")
    file = "colorsys.rgb_to_hls.__code__.co_filename"
    assert library_in_new_python(file, "import colorsys", PYTHONPATH=str(archive)) == "Python"


def test_the_users_own_folders_stay_theirs(tmp_path):
    standard = sysconfig.get_paths()["stdlib"]
    for file in (tmp_path / "Lib/json.py", tmp_path / "lib/python3.11/a.py", f"{standard}-notes/a.py", "/a\0/b.py"):
        assert library_of(str(file)) is None


def test_the_lib_folder_of_a_project_that_is_its_own_virtual_environment_stays_the_users(tmp_path):
    before = f"import sys; sys.prefix = sys.exec_prefix = {str(tmp_path)!r}; sys.modules.pop('sysconfig', None)"
    file = "__import__('sysconfig').get_paths()['platstdlib'] + '/helpers.py'"
    assert library_in_new_python(file, before) == "None"


@on_windows
def test_no_path_is_opened_as_it_may_be_on_the_network(monkeypatch):
    with monkeypatch.context() as patch:
        for name in ("os.stat", "os.lstat", "os.readlink", "os.path.realpath"):
            patch.delattr(name)
        patch.setattr(sys, "path", [r"\\server.invalid\share"])
        found = library_of(r"\\server.invalid\share\lib\a.py"), short_name(r"\\SERVER.invalid\share\lib\a.py")
    assert found == (None, r"lib\a.py")


def test_short_names_start_at_the_apps_folder(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path / "shop")
    assert short_name(str(tmp_path / "shop/pages/Home.py")) == os.path.join("pages", "Home.py")
    assert short_name(os.path.join(tmp_path, "shop", ".", "app.py")) == "app.py"
    assert short_name(str(tmp_path / "shopping/pages/a.py")) == "a.py"


@on_windows
def test_a_short_name_in_another_case(monkeypatch):
    monkeypatch.setattr(sys, "path", [r"c:\users\zoë\shop"])
    assert short_name(r"C:\Users\Zoë\Shop\Pages\Home.py") == r"Pages\Home.py"


@with_links
def test_a_short_name_through_a_link(tmp_path, monkeypatch):
    (tmp_path / "shop/pages").mkdir(parents=True)
    (tmp_path / "link").symlink_to(tmp_path / "shop")
    for root, other in (("shop", "link"), ("link", "shop")):
        monkeypatch.syspath_prepend(tmp_path / root)
        assert short_name(str(tmp_path / other / "pages/home.py")) == "pages/home.py"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows keeps a folder that is in use")
def test_a_short_name_when_the_working_folder_is_the_root_or_gone(tmp_path, monkeypatch):
    monkeypatch.chdir("/")
    assert short_name("/srv/app.py") == "app.py"
    monkeypatch.chdir(tmp_path)
    tmp_path.rmdir()
    assert short_name("/srv/app.py") == "app.py"
