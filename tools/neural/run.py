"""What every training run shares: its arguments, its examples and its seed."""

import argparse
from pathlib import Path

import numpy as np
import numpy.typing as npt
import torch

Array = npt.NDArray[np.float32]
Example = dict[str, Array]


def argument_parser(description: str) -> argparse.ArgumentParser:
    """The arguments that the Lab always gives. A job may add its own."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--examples", type=Path, required=True, help="a file that lists one example's folder a line")
    parser.add_argument("--out", type=Path, required=True, help="the ONNX file to write")
    parser.add_argument("--seed", type=int, default=0)
    return parser


def read_examples(listing: Path) -> list[Example]:
    """Each example's tensors by name. A run sees these and nothing else, so it cannot learn from a test night."""
    folders = listing.read_text(encoding="utf-8").splitlines()
    return [{file.stem: np.load(file) for file in Path(folder).glob("*.npy")} for folder in folders]


def seed_everything(seed: int) -> np.random.Generator:
    """Makes a run repeatable on one kind of processor, and gives the generator to draw batches from."""
    torch.manual_seed(seed)
    torch.set_num_threads(1)  # With more, the order of sums varies.
    return np.random.default_rng(seed)
