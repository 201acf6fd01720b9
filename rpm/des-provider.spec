# Build it from the tarball that "meson dist" makes: rpmbuild -tb des-provider-VERSION.tar.xz
%global modulesdir %(pkg-config --variable=modulesdir libcrypto 2>/dev/null || echo %{_libdir}/ossl-modules)
%bcond_without check

Name:           des-provider
Version:        1.4.0
Release:        1%{?dist}
Summary:        DES and Triple-DES for OpenSSL 3, for existing data and protocols
License:        Apache-2.0
Source0:        %{name}-%{version}.tar.xz

BuildRequires:  gcc
BuildRequires:  meson >= 1.0.0
BuildRequires:  pkgconfig(libcrypto) >= 3.0.0
BuildRequires:  pkgconfig(libssl) >= 3.0.0
Requires(preun): grep

%description
An OpenSSL provider module with all of OpenSSL's DES and Triple-DES ciphers and
PBKDF1. It opens old keys and files without switching on the rest of the legacy
provider, and is constant-time by default. The des-provider command switches it
on, checks it, says why a file will not open, and converts keys and PKCS#12 files.

DES is broken and Triple-DES is retired: do not use them for anything new.
Installing this package activates nothing; see des-provider(1).

%prep
%setup -q

%build
%{?set_build_flags}
meson setup build --buildtype=plain --prefix=%{_prefix} -Dmodulesdir=%{modulesdir} \
    -Dtests=%{?with_check:true}%{!?with_check:false}
meson compile -C build

%install
meson install -C build --destdir %{buildroot}

%if %{with check}
%check
meson test -C build --suite core --suite provider --no-suite slow
%endif

%preun
# Undo "des-provider enable" in the system's file, if it named this package's module.
# OpenSSL skips a missing module, so a refusal need not stop the removal.
unset OPENSSL_CONF
if [ "$1" = 0 ] && %{_bindir}/des-provider disable --dry-run 2>/dev/null |
    grep -q '^-[[:blank:]]*module[[:blank:]]*=[[:blank:]]*%{modulesdir}/'; then
    %{_bindir}/des-provider disable || :
fi

%files
%license LICENSE
%{_bindir}/des-provider
%{_bindir}/des-provider-check
%{modulesdir}/des.so
%{_datadir}/des-provider/
%{_datadir}/doc/%{name}/
%dir %{_datadir}/bash-completion
%dir %{_datadir}/bash-completion/completions
%{_datadir}/bash-completion/completions/des-provider
%{_mandir}/man1/des-provider*.1*
%{_mandir}/man7/des-provider.7*
