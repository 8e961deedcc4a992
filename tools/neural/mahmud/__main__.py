"""Trains Mahmud's network for a fixed number of steps. Nothing is held back to stop on, so no test can leak in."""

import warnings

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits
from torch.optim.swa_utils import update_bn

from ..export import export
from ..run import argument_parser, read_examples, seed_everything
from .network import FrameNetwork

BATCH_SIZE = 32
SETTLING_FRAMES = 192
LEARNING_RATE = 2e-3
WEIGHT_PENALTY = 1e-4


def train(frames: Tensor, labels: Tensor, steps: int, random: np.random.Generator) -> FrameNetwork:
    network = FrameNetwork(modes=frames.shape[1])
    optimiser = torch.optim.Adam(network.parameters(), LEARNING_RATE, weight_decay=WEIGHT_PENALTY)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, LEARNING_RATE, total_steps=steps)
    for _ in range(steps):
        batch = torch.from_numpy(random.integers(len(frames), size=BATCH_SIZE))
        optimiser.zero_grad()
        torch.autograd.backward(binary_cross_entropy_with_logits(network(frames[batch]), labels[batch]))
        optimiser.step()
        schedule.step()
    # The running averages lag behind weights that change this fast.
    sample = frames[torch.from_numpy(random.permutation(len(frames))[:SETTLING_FRAMES])]
    with torch.no_grad():
        update_bn([sample], network)
    return network


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--steps", type=int, required=True)
    arguments = parser.parse_args()
    recordings = read_examples(arguments.examples)
    frames, labels = (torch.cat([torch.from_numpy(each[name]) for each in recordings]) for name in ("frames", "labels"))
    network = train(frames, labels, arguments.steps, seed_everything(arguments.seed))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # They are about other batch sizes, and the host runs one frame at a time.
        export(network, {"frames": frames[:1]}, time_axis=None, path=arguments.out)


if __name__ == "__main__":
    main()
