## A pretended system, whose compiler finds no headers and whose apt only tells what it is asked
$ mkdir bin; cd bin
> echo 'echo "apt-get $*" >&2' > apt-get
> echo 'echo "  Candidate: $offered"' > apt-cache
> echo 'exec "$@"' > sudo
> echo 'exit 1' > dpkg-query
> echo 'echo "${bits:-64}"' > getconf
> sed -i '1i #!/bin/sh' *; chmod +x *
> echo 'PATH=$PWD/bin:$PATH CC=false; . "$source/scripts/setup.sh"; need_build_tools' > ../prepare

## An old FLINT, none at all, or a 32-bit system is refused before anything is installed
$ offered=2.8.4-2build1 bash prepare
apt-get -q update
prepare: this system offers FLINT 2.8, and algpipe needs 2.9 or later; please install FLINT 3, and name its place in CPPFLAGS and LDFLAGS
[2]
$ offered='(none)' bash prepare
apt-get -q update
prepare: this system offers no libflint-dev; please install FLINT 3, and name its place in CPPFLAGS and LDFLAGS
[2]
$ bits=32 offered=3.1.3-1 bash prepare
prepare: algpipe needs a 64-bit system
[2]
$ for offered in 2.9.0-5 1:3.0.1-3; do offered=$offered bash prepare 2>&1 | grep -c '^apt-get .* install .*libflint-dev'; done; true
1
1

## CC and CPPFLAGS may have several words
$ mkdir one 'and two'; echo '#include <second.h>' > one/first.h; touch 'and two/second.h'
> . "$source/scripts/setup.sh"
> CC='cc -w' CPPFLAGS="-Ione -I'and two'" has_header first.h; echo $?
> CPPFLAGS=-Ione has_header first.h; echo $?
0
1

## configure names what the system lacks beyond POSIX
$ top=$(sed -n 's/^abs_top_srcdir = //p' "$build/Makefile"); cp "$top/configure" .; ln -s "$top"/{cmd,.build-aux} .
> for lack in func_memmem have_decl_MAP_ANONYMOUS; do
>   ./configure -q "ac_cv_$lack=no" 2>&1
> done; true
configure: error: algpipe needs memmem, which this system lacks
configure: error: algpipe needs MAP_ANONYMOUS, which this system lacks
