import shutil
import subprocess
from pathlib import Path

import pytest

CONSUMER = Path(__file__).parent / "consumer"


def output_of(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def build_consumer(folder, *options):
    output_of("cmake", "-S", CONSUMER, "-B", folder, *options)
    output_of("cmake", "--build", folder)
    assert output_of(folder / "consumer") == "-1 after 2 divisions\n"
    cache = (folder / "CMakeCache.txt").read_text()
    assert not any(name in cache for name in ["Z3_LIBRARY", "FLINT_LIBRARY", "Boost_DIR", "PYTHON"])


def by_cmake_install(build, folder):
    output_of("cmake", "--install", build, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved elsewhere")


def by_debian_package(build, folder):
    output_of("cpack", "--config", build / "CPackConfig.cmake", "-B", folder, cwd=folder)
    [package] = folder.glob("*.deb")
    depends = output_of("dpkg-deb", "--field", package, "Depends")
    assert all(name in depends for name in ["libz3", "libflint", "libgmp", "libfmt", "g++", "python3-matplotlib"])
    assert "regenerates the tables" in output_of("dpkg-deb", "--field", package, "Description")
    output_of("dpkg-deb", "--extract", package, folder / "root")
    return folder / "root/usr"


@pytest.mark.parametrize("install", [by_cmake_install, by_debian_package])
def test_an_installation_stands_alone(clipcount, tmp_path, install):
    prefix = install(clipcount.path.parent, tmp_path)
    for path in prefix.rglob("*"):
        assert not path.is_symlink()
        assert path.is_dir() or path.name == "clipcount" or str(clipcount.root).encode() not in path.read_bytes()

    installed = type(clipcount)(prefix / "bin/clipcount", tmp_path / "cache")
    version = installed.run("--version").stdout.split()[1]
    assert f"\nversion: {version}\n" in (prefix / "share/doc/clipcount/CITATION.cff").read_text()
    assert "the clipcount authors" in (prefix / "share/doc/clipcount/copyright").read_text()
    assert (prefix / "share/clipcount/examples/starter.hpp").exists()
    assert "\\-\\-max\\-paths" in (prefix / "share/man/man1/clipcount.1").read_text()
    for typed, offered in [("ve", "verify"), ("verify nln-", "nln-unfolded"), ("check --ag", "--against"),
                           ("list --format m", "markdown")]:
        script = (f'source "$0"; COMP_WORDS=(clipcount {typed}); COMP_CWORD={len(typed.split())}; _clipcount; '
                  "echo ${COMPREPLY[*]}")
        assert output_of("bash", "-c", script, prefix / "share/bash-completion/completions/clipcount") == offered + "\n"
    installed.run("new", "my", cwd=tmp_path)
    installed.run("compare", "nln", "my.hpp", "--convention", "liang-barsky", "--out", "out", cwd=tmp_path)
    assert (tmp_path / "out/compare-map-1.png").exists()
    for name in ("my.c", "my.py"):
        installed.run("new", name, cwd=tmp_path)
        assert installed.json("verify", name, cwd=tmp_path)["on_double"]["code"] == "agrees"
    built = [seal.with_suffix("") for seal in tmp_path.glob("cache/*/*.seal")]  # their debug information names sources
    assert built and all(str(clipcount.root).encode() not in path.read_bytes() for path in built)
    build_consumer(tmp_path / "consumer", f"-DCMAKE_PREFIX_PATH={prefix}")


def test_fetch_content_from_a_git_url(clipcount, tmp_path):
    snippet = (clipcount.root / "docs/library.md").read_text().split("```cmake\n")[1].split("```")[0]
    assert all(line in (CONSUMER / "CMakeLists.txt").read_text() for line in snippet.splitlines())
    repository = tmp_path / "repository"
    shutil.copytree(clipcount.root, repository, ignore=shutil.ignore_patterns(".*", "build*", "report"))
    for command in ["init -q -b main", "add .", "-c user.name=test -c user.email=test@example.org commit -qm all"]:
        output_of("git", *command.split(), cwd=repository)
    build_consumer(tmp_path / "consumer", f"-DCLIPCOUNT_URL=file://{repository}")
