return function(place)
  print(place.latitude, place.altitude, place.serial, place:shout())
  place.latitude = place.latitude + 0.5 + 0.5
  place.altitude = nil
  place.serial = place.serial * 3 + 1
  getmetatable(place).__index.shout = function(self) return "now at " .. self.latitude end
end
