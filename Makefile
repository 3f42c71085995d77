.PHONY: demo test lint benchmark translations reference pictures packages

demo test lint:
	scripts/$@

benchmark:
	scripts/install-packages
	/usr/bin/python3 tests/benchmarks/main_job.py

benchmark-maps: PEER = splat
benchmark-desktop: PEER = xvfb xauth
benchmark-%:
	scripts/install-packages $(PEER)
	/usr/bin/python3 tests/benchmarks/$*.py

translations:
	/usr/bin/python3 scripts/update_translations.py

reference:
	/usr/bin/python3 scripts/build_reference.py

pictures:
	scripts/install-packages xvfb xauth pngquant qttranslations5-l10n python3-pyqt5.qtwebkit
	/usr/bin/python3 scripts/build_pictures.py

packages:
	/usr/bin/python3 scripts/build_packages.py
