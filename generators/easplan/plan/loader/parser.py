"""Choose the YAML parser: libyaml where PyYAML has it, and otherwise PyYAML's own, as in a browser."""

import yaml


class PythonParser(yaml.BaseLoader):
    """PyYAML's own parser, made to read what libyaml reads, so that a plan that passes its check opens anywhere."""

    def peek(self, index: int = 0) -> str:
        """Return a character as the scanner should class it. Values are cut from the text, so they do not change."""
        character: str = self.buffer[self.pointer + index]
        if character == "\t" and (self.flow_level or not self.allow_simple_key):
            return " "  # a tab may separate values, though it may not indent
        if character == "?" and self.flow_level and (index or not self.allow_simple_key):
            return "_"  # text in brackets may hold a question mark
        return character

    def scan_flow_scalar(self, style: str) -> yaml.ScalarToken:
        """Scan quoted text, and refuse an escape that stands for no character."""
        start = self.get_mark()
        try:
            token: yaml.ScalarToken = super().scan_flow_scalar(style)
            token.value.encode()
        except (ValueError, OverflowError):
            raise yaml.MarkedYAMLError(problem="found an invalid Unicode escape", problem_mark=start) from None
        return token


PARSER = getattr(yaml, "CBaseLoader", PythonParser)
