"""The website. `build.build_site` is the way in."""
