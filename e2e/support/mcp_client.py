"""The official MCP client, on `dash-devbar mcp`. It reads a call a line, as JSON, and answers with a line."""

import asyncio
import json
import os
import sys

from mcp import Client, StdioServerParameters


async def main():
    browser = {"CHROMIUM_PATH": os.environ["CHROMIUM_PATH"]}
    server = StdioServerParameters(command=sys.executable, args=["-m", "dash_devbar", "mcp"], env=browser)
    async with Client(server) as client:
        while line := await asyncio.to_thread(sys.stdin.readline):
            call = json.loads(line)
            result = await (client.call_tool(*call) if call else client.list_tools())
            print(result.model_dump_json(by_alias=True), flush=True)


asyncio.run(main())
