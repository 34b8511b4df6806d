# Orca loads this from its preferences folder. It writes what Orca says, one JSON array a line, and needs no voice.
# It uses private names of Orca 43.
import json, os
from gi.repository import GLib
from orca import debug, event_manager, speech

out = open(os.environ["ORCA_TRANSCRIPT"], "a", buffering=1)
def note(*what): out.write(json.dumps(what) + "\n")

println = debug.println
def spy(level, text="", timestamp=False):
    if text.startswith("ORCA: Starting registry"): note("ready")
    println(level, text, timestamp)
debug.println = spy

speech.init = lambda: None
speech._speak = lambda text, acss, interrupt: note("say", text)
speech.speakCharacter = lambda character, acss=None: note("say", character)
speech.speakKeyEvent = lambda event, acss=None: None
speech.stop = lambda: note("stop")

# A tick for each spell in which Orca had nothing to do. On a busy machine the clock says too little.
manager = event_manager.getManager()
enqueue, busy = manager._addToQueue, False
def spy_queue(*args):
    global busy
    busy = True
    enqueue(*args)
manager._addToQueue = spy_queue
def tick():
    global busy
    note("busy" if busy or not manager._eventQueue.empty() else "idle")
    busy = False
    return True
GLib.timeout_add(int(os.environ["ORCA_TICK"]), tick, priority=GLib.PRIORITY_LOW)
