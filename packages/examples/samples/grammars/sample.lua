#!/usr/bin/env lua
--[==[ A long comment, with ]] inside. ]==]
local shelf = { size = 0x10, ratio = 0x1.8p3, half = 0x0.8, tiny = 5e-3, 3. }

function shelf:label(...)
  local title = "\65\x42\u{43}\z
                 D" .. 'it\'s\
two lines'
  for index = 1, #title // 2 do --[ an ordinary comment
    if index ~= 1 << 2 then goto done end
  end
  ::done::
  return title, [=[
a [[raw]] \n string]=], ...
end
