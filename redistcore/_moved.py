"""What has moved since a release. Its old name still imports, and still runs."""

import importlib
import importlib.util
import sys
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import CodeType, ModuleType

MOVED = {
    "redistcore.io.borders": "redistcore.io.maps.borders",
    "redistcore.io.columns": "redistcore.io.maps.columns",
    "redistcore.io.ensembles": "redistcore.io.plans.ensembles",
    "redistcore.io.graph_files": "redistcore.io.maps.graph_files",
    "redistcore.io.grids": "redistcore.io.maps.grids",
    "redistcore.io.guarded": "redistcore.io.maps.guarded",
    "redistcore.io.islands": "redistcore.io.maps.islands",
    "redistcore.io.map_file": "redistcore.io.maps.map_file",
    "redistcore.io.map_reader": "redistcore.io.maps.map_reader",
    "redistcore.io.own_maps": "redistcore.io.maps.own_maps",
    "redistcore.io.plan_links": "redistcore.io.plans.links",
    "redistcore.io.shape_files": "redistcore.io.maps.shape_files",
    "redistcore.io.shapes": "redistcore.io.maps.shapes",
    "redistcore.io.shipped": "redistcore.io.maps.shipped",
    "redistcore.io.towns": "redistcore.io.maps.towns",
    "redistcore.publish.bundle": "redistcore.publish.pictures.bundle",
    "redistcore.publish.enumeration_charts": "redistcore.publish.charts.lists",
    "redistcore.publish.figures": "redistcore.publish.pictures.figures",
    "redistcore.publish.frontier_chart": "redistcore.ui.lessons.pareto",
    "redistcore.publish.layout": "redistcore.publish.pictures.layout",
    "redistcore.publish.own_recipes": "redistcore.publish.recipes.own",
    "redistcore.publish.palette": "redistcore.publish.pictures.palette",
    "redistcore.publish.paths": "redistcore.publish.pictures.paths",
    "redistcore.publish.plain_steps": "redistcore._retired.plain_steps",
    "redistcore.publish.plain_violins": "redistcore._retired.plain_violins",
    "redistcore.publish.scene": "redistcore.publish.pictures.scene",
    "redistcore.publish.show": "redistcore.publish.pictures.show",
    "redistcore.publish.site_charts": "redistcore._retired.site_charts",
    "redistcore.publish.standalone": "redistcore.publish.pictures.standalone",
    "redistcore.refine.rebalance": "redistcore.sampling.rebalance",
    "redistcore.ui.cache": "redistcore.ui.server.cache",
    "redistcore.ui.editor": "redistcore.ui.components.editor",
    "redistcore.ui.family_table": "redistcore.ui.lessons.which_algorithm",
    "redistcore.ui.frontiers": "redistcore.ui.lessons.pareto",
    "redistcore.ui.geometry": "redistcore.ui.lessons.geometry",
    "redistcore.ui.hubs": "redistcore.ui.components.hubs",
    "redistcore.ui.job_queue": "redistcore.ui.server.job_queue",
    "redistcore.ui.limits": "redistcore.ui.server.limits",
    "redistcore.ui.map_settings": "redistcore.ui.lessons.your_map",
    "redistcore.ui.plan_lists": "redistcore.ui.lessons.enumeration",
    "redistcore.ui.player": "redistcore.ui.components.player",
    "redistcore.ui.population_map": "redistcore.ui.lessons.basics",
    "redistcore.ui.solves": "redistcore.ui.lessons.integer_programs",
    "redistcore.ui.uploads": "redistcore.ui.server.uploads",
    "redistcore.ui.warm_up": "redistcore.ui.server.warm_up",
}
SPLIT = {  # modules whose names went several ways
    "redistcore.publish.search_charts": (
        "redistcore.ui.lessons.gaming",
        "redistcore.ui.lessons.metaheuristics",
        "redistcore.ui.lessons.objectives",
    ),
}
LEFT = {  # names that left a module, by where they went
    "redistcore.io.columns": {
        "redistcore._retired.columns": "id_columns likely_id likely_votes numeric_columns",
        "redistcore.io.maps.counties": "likely_county",
    },
    "redistcore.io.shape_files": {"redistcore.io.maps.shapefiles": "read_shapefile"},
    "redistcore.publish.bundle": {"redistcore._retired.editor": "editor_script"},
    "redistcore.sampling.flood_fill": {
        "redistcore.sampling.leftovers": "ALL_OF_IT",
        "redistcore.sampling.preferences": "in_box",
    },
    "redistcore.sampling.merging": {
        "redistcore.sampling.merging_story": "MERGING narrate narrate_merges",
    },
    "redistcore.sampling.whole_plan": {
        "redistcore.sampling.whole_plan_story": "BOUNDARY_SEEDS UNIFORM_SEEDS ZONE_SEEDS narrate",
    },
    "redistcore.ui.editor": {"redistcore._retired.editor": "download_drawing"},
}


def keep_names_that_left(module: str) -> None:
    """Have a module fetch them when asked. One that has itself moved need not call this."""

    def fetch(name: str) -> object:
        for home, names in LEFT[module].items():
            if name in names.split():
                return getattr(importlib.import_module(home), name)
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    vars(sys.modules[module])["__getattr__"] = fetch


class OldNames(MetaPathFinder, Loader):
    """Gives the moved module itself, so that both names share its classes and its state."""

    def find_spec(self, fullname: str, *_: object, **__: object) -> ModuleSpec | None:
        return ModuleSpec(fullname, self) if fullname in MOVED or fullname in SPLIT else None

    def exec_module(self, module: ModuleType) -> None:
        if module.__name__ in MOVED:
            sys.modules[module.__name__] = importlib.import_module(MOVED[module.__name__])
        if module.__name__ in LEFT:
            keep_names_that_left(module.__name__)
        for part in map(importlib.import_module, SPLIT.get(module.__name__, ())):
            vars(module).update({k: v for k, v in vars(part).items() if not k.startswith("_")})

    def get_code(self, fullname: str) -> CodeType:
        """For `python -m`."""
        source = f"import runpy; runpy.run_module({MOVED[fullname]!r}, run_name='__main__')"
        return compile(source, fullname, "exec")


def keep_old_names() -> None:
    sys.meta_path.append(OldNames())
